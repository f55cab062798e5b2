import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { Buttons } from "./parts";

/** The first of many items, and a button that shows `size` more while there are any. */
export function usePaging<Item>(items: Item[], size: number): [shown: Item[], more: ReactNode] {
  const [count, setCount] = useState(size);
  const more = count < items.length && (
    <Buttons>
      <Button onClick={() => setCount(count + size)}>Show more</Button>
    </Buttons>
  );
  return [items.slice(0, count), more];
}
