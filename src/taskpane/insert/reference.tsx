import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Link,
  makeStyles,
  SearchBox,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { NAMESPACE } from "../../functions/namespace";
import { Notice } from "../components/notice";
import { Code, Hint, Section } from "../components/parts";
import { counted } from "../format";

/** A function as functions.json declares it to Excel. */
interface Declaration {
  name: string;
  description: string;
  parameters: { name: string; description: string; optional?: boolean }[];
}

const useStyles = makeStyles({
  search: { maxWidth: "none" },
  item: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { "& button": { padding: "6px 0", minHeight: 0, textAlign: "left" } },
  name: { display: "block", fontWeight: tokens.fontWeightSemibold },
  summary: {
    display: "block",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground3,
  },
  panel: { display: "grid", justifyItems: "start", gap: "8px", margin: "0 0 10px" },
  arguments: {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: "4px 10px",
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: 0, overflowWrap: "anywhere" },
  },
});

async function fetchDeclarations(): Promise<Declaration[]> {
  const response = await fetch("functions.json");
  const { functions } = (await response.json()) as { functions: Declaration[] };
  return functions.sort((a, b) => a.name.localeCompare(b.name));
}

/** The functions that hold every word, those that hold them in the name or summary first. */
function search(declarations: Declaration[], query: string): Declaration[] {
  const words = query.toLowerCase().split(/[\s=(]+/);
  const holdsAll = (text: string): boolean =>
    words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ name, description, parameters }: Declaration): number => {
    const title = `${NAMESPACE}.${name}`;
    const details = parameters.map((parameter) => `${parameter.name} ${parameter.description}`);
    return [title, `${title} ${description}`, [title, description, ...details].join(" ")].findIndex(
      holdsAll,
    );
  };
  return declarations.filter((entry) => rank(entry) >= 0).sort((a, b) => rank(a) - rank(b));
}

function Entry({ name, description, parameters }: Declaration): ReactElement {
  const styles = useStyles();
  const signature = parameters.map((parameter) =>
    parameter.optional ? `[${parameter.name}]` : parameter.name,
  );
  return (
    <AccordionItem value={name} className={styles.item}>
      <AccordionHeader as="h3" expandIconPosition="end" className={styles.header}>
        <span>
          <span className={styles.name}>{`${NAMESPACE}.${name}`}</span>
          <span className={styles.summary}>{description}</span>
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel}>
        <Code>{`=${NAMESPACE}.${name}(${signature.join(", ")})`}</Code>
        <dl className={styles.arguments}>
          {parameters.flatMap((parameter) => [
            <dt key={parameter.name}>{parameter.name}</dt>,
            <dd key={`${parameter.name} description`}>{parameter.description}</dd>,
          ])}
        </dl>
        <Link href={`help.html#${name}`} target="_blank" rel="noreferrer" inline>
          More about {name}
        </Link>
      </AccordionPanel>
    </AccordionItem>
  );
}

/** A searchable reference, read from the file that Excel's own help comes from. */
export function Reference(): ReactElement {
  const styles = useStyles();
  const [declarations, setDeclarations] = useState<Declaration[] | "unavailable">();
  const [query, setQuery] = useState("");
  useEffect(() => {
    fetchDeclarations().then(setDeclarations, () => setDeclarations("unavailable"));
  }, []);

  const found = Array.isArray(declarations) ? search(declarations, query) : [];
  return (
    <Section title="Functions">
      <SearchBox
        aria-label="Search the functions"
        placeholder="Search"
        className={styles.search}
        value={query}
        onChange={(_, { value }) => setQuery(value)}
      />
      {declarations === "unavailable" && (
        <Notice tone="warning">
          The reference could not load. Check the connection and reload the pane.
        </Notice>
      )}
      <div role="status">{query && <Hint>{counted(found.length, "function")} found.</Hint>}</div>
      <Accordion collapsible multiple>
        {found.map((declaration) => (
          <Entry key={declaration.name} {...declaration} />
        ))}
      </Accordion>
    </Section>
  );
}
