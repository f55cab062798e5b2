import { passOver, quantityOf } from "./heading";
import type { Panel } from "./panels";
import type { Table } from "./table";
import type { Statement } from "./titles";

/** What is stated for one expiry, and so lapses when another expiry is. */
const OF_ONE_EXPIRY = /^(T|F|discount) /;

function topicOf({ heading }: Statement): string {
  return `${quantityOf(heading)} ${heading.meaning.label.key} ${heading.meaning.qualifiers.period?.value}`;
}

/** The statements in force: each holds for the rows under it until it is restated. */
export class Scope {
  private readonly topics = new Map<string, Statement[]>();
  /** Those since the last row of quotes. */
  private recent = new Set<Statement>();

  add(statements: readonly Statement[]): void {
    for (const statement of statements) {
      const topic = topicOf(statement);
      const quantity = quantityOf(statement.heading);
      for (const [other, [first]] of this.topics) {
        if (this.recent.has(first)) continue;
        const isRestated = quantity !== undefined && quantity === quantityOf(first.heading);
        const hasLapsed = quantity === "T" && OF_ONE_EXPIRY.test(other);
        if (other === topic || isRestated || hasLapsed) this.topics.delete(other);
      }
      const { line } = statement.heading;
      const beside = this.topics.get(topic)?.filter(({ heading }) => heading.line === line) ?? [];
      // Two lines that state one thing must agree, so both are kept.
      const isSecondLine = this.topics.has(topic) && beside.length === 0;
      this.topics.set(isSecondLine ? `${topic} ${line}` : topic, [...beside, statement]);
      this.recent.add(statement);
    }
  }

  /** Ends a run of titles, and returns its statements. */
  settle(): Statement[] {
    const recent = [...this.recent];
    this.recent = new Set();
    return recent;
  }

  all(): Statement[] {
    return [...this.topics.values()].flat();
  }

  /** Where one line states a thing several times, each panel has the one that stands over it. */
  over(panel: Panel, runs: number): Statement[] {
    return [...this.topics.values()].flatMap((statements) => {
      if (statements.length === 1 || runs === 1) return statements;
      if (statements.length === runs) return statements[panel.run];
      const before = statements.filter(({ heading }) => heading.position <= panel.start);
      return before.at(-1) ?? statements[0];
    });
  }
}

/** Statements that stand beside or below a table hold for all of it. */
export function stateForAll(table: Table, statements: readonly Statement[]): void {
  statements.forEach(({ heading, cell }, slot) => {
    if (/^(T|type)$/.test(quantityOf(heading) ?? "") && heading.standing === "hint") {
      return passOver(heading, "It has no quotes under it.");
    }
    table.columnFor(heading, true, -1 - slot).cells = table.entries.map(() => cell);
  });
}
