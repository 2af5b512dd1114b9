import { Printer } from "lucide-react";
import { useState } from "react";
import { createPortal, flushSync } from "react-dom";
import type { TrainingInput } from "../../../../training/levels.ts";
import { Handout } from "./handout.tsx";

/**
 * Opens the browser's print dialog on the handout. The sheet is unseen on screen and stays for as long as the
 * button does, because some browsers lay out the print only after `print` has returned.
 */
export default function HandoutButton(input: TrainingInput) {
  const [wanted, setWanted] = useState(false);
  function print() {
    flushSync(() => setWanted(true));
    window.print();
  }
  return (
    <>
      <button onClick={print}>
        <Printer aria-hidden /> Print the handout
      </button>
      {wanted && createPortal(<Handout {...input} />, document.body)}
    </>
  );
}
