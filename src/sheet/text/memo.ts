const MAX_ENTRIES = 2_000;
const LONGEST_KEY = 200;

/** A pure function of text that remembers its recent answers, in bounded memory. */
export function memoize<Value extends object>(
  compute: (text: string) => Value,
): (text: string) => Value {
  const answers = new Map<string, Value>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      answer = compute(text);
      if (answers.size >= MAX_ENTRIES) answers.clear();
      if (text.length <= LONGEST_KEY) answers.set(text, answer);
    }
    return answer;
  };
}
