import { Button, Field, makeStyles, Slider } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import { CUMULANT_ORDERS, DEFAULT_MARKOV_ORDER, MARKOV_ORDERS } from "../../core/method";
import { readSetting } from "../../functions/setting";
import { useAction } from "../components/action";
import { InExcel } from "../components/host";
import { Notice } from "../components/notice";
import { Buttons, Hint, Section } from "../components/parts";
import { storeOrder } from "../workbook/workbook";
import type { Draft } from "./draft";

const useStyles = makeStyles({
  sliders: { display: "grid", gridTemplateColumns: "120px minmax(0, 1fr)", gap: "12px" },
});

interface OrderSliderProps {
  label: string;
  orders: readonly number[];
  value: number;
  onChange(order: number): void;
}

function OrderSlider({ label, orders, value, onChange }: OrderSliderProps): ReactElement {
  return (
    <Field
      size="small"
      label={{
        children: (
          <>
            {label}: <b>{value}</b>
          </>
        ),
      }}
    >
      <Slider
        size="small"
        min={orders[0]}
        max={orders[orders.length - 1]}
        step={orders[1] - orders[0]}
        value={value}
        onChange={(_, data) => onChange(data.value)}
      />
    </Field>
  );
}

/** The workbook's default Markov order, and the button that stores `order` as that. */
function WorkbookOrder({ order }: { order: number }): ReactElement {
  const inExcel = useContext(InExcel);
  const { busy, perform, outcome } = useAction();
  const { order: stored, notice, writable } = readSetting();

  const store = (): void =>
    perform(async () => {
      await storeOrder(order);
      return `Stored order ${order} and recalculated. A formula's own order still wins.`;
    });

  return (
    <>
      <Buttons>
        <Button disabled={!writable} disabledFocusable={busy} onClick={store}>
          Use this order in the workbook
        </Button>
      </Buttons>
      <Hint>
        {inExcel
          ? `Formulas now use order ${stored ?? DEFAULT_MARKOV_ORDER}, ${stored ? "stored in this workbook" : "the built-in default"}.`
          : "Storing the order needs Excel."}
      </Hint>
      {notice && <Notice tone="warning">{notice} The stored setting is left as it is.</Notice>}
      {outcome}
    </>
  );
}

export function Orders({
  draft,
  onChange,
}: {
  draft: Draft;
  onChange(draft: Draft): void;
}): ReactElement {
  const styles = useStyles();
  return (
    <Section title="Orders">
      <div className={styles.sliders}>
        <OrderSlider
          label="Cumulant order"
          orders={CUMULANT_ORDERS}
          value={draft.cumulantOrder}
          onChange={(cumulantOrder) => onChange({ ...draft, cumulantOrder })}
        />
        <OrderSlider
          label="Markov moment order"
          orders={MARKOV_ORDERS}
          value={draft.markovOrder}
          onChange={(markovOrder) => onChange({ ...draft, markovOrder })}
        />
      </div>
      <WorkbookOrder order={draft.markovOrder} />
    </Section>
  );
}
