import { ChevronLeft } from "lucide-react";
import { useEffect, useRef } from "react";
import { WHO_NAMES } from "../../../aloft/describe.ts";
import { formatLength } from "../../../rf/units.ts";
import { useEnglish } from "../../shared/language/use-english.ts";
import { useSheet } from "../../shared/stage/slots.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { chooseWork, useWork, type ChosenWork } from "../../shared/state/work-store.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { Answer } from "./answer.tsx";
import { keepJob } from "./checklist-store.ts";
import { ChooseWork } from "./choose-work.tsx";
import { WorkForm } from "./work-form.tsx";
import { WorkMarks } from "./work-marks.tsx";
import "./aloft.css";

// When Aloft is first opened. Nothing of a stored job is shown before that.
keepJob();

function chooseOther(): void {
  chooseWork();
  useSheet.setState({ raised: false });
}

function Chosen({ chosen }: { chosen: ChosenWork }) {
  const units = useUnits();
  const english = useEnglish();
  const { name, work, rough } = chosen;
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current!.focus();
    heading.current!.scrollIntoView({ block: "center" });
  }, []);
  return (
    <>
      <WorkMarks work={work} />
      <div className="row">
        <IconButton icon={ChevronLeft} label="Choose other work" onClick={chooseOther} />
        <div className="grow">
          <h2 ref={heading} tabIndex={-1}>
            {name}
          </h2>
          <p className="hint">
            {english(WHO_NAMES[work.who])}. Reach {formatLength(work.reachM, units)}.
          </p>
        </div>
      </div>
      <Section title="Change or save the work" folded={!rough}>
        <WorkForm chosen={chosen} />
      </Section>
      <Answer chosen={chosen} />
    </>
  );
}

export default function AloftPanel() {
  const { chosen, choices } = useWork();
  return (
    <div className={chosen?.rough ? "aloft rough stack" : "aloft stack"}>
      {chosen ? <Chosen key={choices} chosen={chosen} /> : <ChooseWork />}
    </div>
  );
}
