import { makeStyles, tokens } from "@fluentui/react-components";

export const useListStyles = makeStyles({
  list: {
    display: "grid",
    gap: "6px",
    margin: 0,
    padding: 0,
    listStyle: "none",
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    overflowWrap: "anywhere",
    "& strong": { fontWeight: tokens.fontWeightSemibold },
  },
});
