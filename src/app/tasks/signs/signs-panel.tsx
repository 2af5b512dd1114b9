import { useMemo, useRef } from "react";
import { describeKeepOff, SIGN_REASONS } from "../../../marking/describe.ts";
import { labelledOf } from "../../../marking/labelled.ts";
import type { MarkingPlan } from "../../../marking/marking-plan.ts";
import { radioNotices } from "../../../marking/radio-notices.ts";
import { changeMarking } from "../../../marking/sign-edits.ts";
import { counted, listed } from "../../../exposure/describe.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { entranceKey, pinsOf, signKey } from "../../../widgets/marking/pins.ts";
import { markingOf, type Marking } from "../../../site/marking.ts";
import { LanguageChoice } from "../../shared/language/language-choice.tsx";
import { GuessWarnings } from "../../shared/verdict/guess-warnings.tsx";
import { FindingNote } from "./finding-note.tsx";
import "./signs.css";
import PackButton from "./pack/pack-button.tsx";
import { useMarks } from "../../shared/stage/slots.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { notifyOffDeck, useAddMarks } from "./add-marks.tsx";
import { MarkEditor } from "./mark-editor.tsx";
import { MarkRow } from "../../shared/marks/mark-row.tsx";
import { firstOnDeck } from "../../shared/marks/places.ts";
import { useMarkEditing } from "./use-mark-editing.ts";
import { useMarkingPlan } from "./use-marking-plan.ts";
import { ZoneList } from "./zone-list.tsx";
import { Alert } from "../../shared/ui/alert.tsx";

const NO_PLAN: MarkingPlan = { zones: [], signs: [], findings: [], keepOff: [] };
/** More signs than this start folded away, or they would push the last step far out of sight. */
const FEW_SIGNS = 12;

const change = (fields: Partial<Marking>) => edit((site) => changeMarking(site, () => fields));

export default function SignsPanel() {
  const site = useSite();
  const { contact, paper, placedSigns, removedSigns } = markingOf(site);
  const top = useRef<HTMLHeadingElement>(null);
  const mode = useView((view) => view.mode);
  const { status, plan = NO_PLAN, planned, failure } = useMarkingPlan();
  const { zones, findings } = plan;
  const keepOff = describeKeepOff(plan);
  const notices = useMemo(() => radioNotices(site).length, [site]);
  const stale = status === "stale" || status === "failed";
  const editing = useMarkEditing(plan.signs, status === "signs-pending");
  const { signs, entrances, selectedKey, select } = editing;
  const addButtons = useAddMarks(editing, zones);
  const pins = useMemo(() => pinsOf({ zones, signs }, entrances), [zones, signs, entrances]);

  function onDrop(key: string, level: Vec3, seen: Vec3 | undefined) {
    const at = firstOnDeck(site.vessel.decks, level, seen);
    if (!at) return notifyOffDeck();
    const sign = signs.find((each) => signKey(each) === key);
    const entrance = entrances.find((each) => entranceKey(each) === key);
    if (sign) editing.changeSign(sign, at);
    if (entrance) editing.changeEntrance(entrance, { at });
  }
  useMarks({ zones, pins, stale, selectedKey, onSelect: select, onDrop });

  const byKey = new Map(pins.map((pin) => [pin.key, pin]));
  const row = (key: string, detail?: string) => (
    <li key={key}>
      <MarkRow pin={byKey.get(key)!} selected={key === selectedKey} onSelect={select}>
        {detail && <span>{detail}</span>}
      </MarkRow>
    </li>
  );

  return (
    <>
      <h2 ref={top}>Mark the decks</h2>
      <GuessWarnings />
      {failure && <Alert>There is no plan: {failure}</Alert>}
      {status === "stale" && (
        <output className="callout warning">
          {planned ? "Out of date: working out the plan again…" : "Working out the plan…"}
        </output>
      )}
      {mode === "pointed" && (
        <p className="callout warning">
          This plan covers any pointing. The verdict and the shading show only the present aims.
        </p>
      )}
      <fieldset className="marking-steps stack" aria-label="Marking plan" disabled={stale} data-plan={status}>
        {findings.map((finding, i) => (
          <FindingNote key={i} finding={finding} />
        ))}
        <Section title="1. Close off the zones">
          {planned && <ZoneList {...{ zones, planned, selectedKey }} onSelect={select} />}
          {keepOff && <p className="hint">{keepOff}</p>}
        </Section>
        <Section title="2. Mark ladders and doors">
          <p className="hint">Each one that leads to a zone gets a sign.</p>
          {addButtons(["ladder", "door"])}
          {entrances.length > 0 && (
            <ul className="list" aria-label="Ladders and doors">
              {entrances.map((entrance) => row(entranceKey(entrance)))}
            </ul>
          )}
        </Section>
        <Section title="3. Place the signs">
          <p className="hint">
            Drag a sign in the picture, or choose it and type its place. Your changes are kept when the ship
            is checked again.
          </p>
          {addButtons(["sign"])}
          {placedSigns.length + removedSigns.length > 0 && (
            <button className="link" onClick={() => change({ placedSigns: [], removedSigns: [] })}>
              Drop my changes and restore the proposed signs
            </button>
          )}
          {signs.length > 0 && (
            <Section title={counted(signs.length, "sign")} folded={signs.length > FEW_SIGNS}>
              <ul className="list" aria-label="Signs">
                {signs.map((sign) =>
                  row(
                    signKey(sign),
                    SIGN_REASONS[sign.reason] +
                      (sign.zoneLabels.length > 0 ? `, for ${listed(sign.zoneLabels)}` : ""),
                  ),
                )}
              </ul>
            </Section>
          )}
        </Section>
      </fieldset>
      <Section title="4. Print the pack">
        {planned && (
          <p className="hint">
            It has a page each for {counted(signs.length, "sign")} and{" "}
            {counted(labelledOf(site.antennas).length, "antenna label")}
            {notices > 0 && `, and for ${counted(notices, "notice")} to post at a radio`}.
          </p>
        )}
        <div className="fields">
          <TextField
            wide
            label="Whom to call, as printed on the signs"
            placeholder="Officer of the watch, extension 100"
            value={contact ?? ""}
            onCommit={(text) => change({ contact: text.trim() || undefined })}
          />
          <Select
            label="Paper"
            value={paper}
            options={{ A4: "A4", Letter: "Letter" }}
            onChange={(size) => change({ paper: size })}
          />
        </div>
        <LanguageChoice />
      </Section>
      <div className="marking-foot stack">
        {!stale && findings.length > 0 && (
          <button className="link bad" onClick={() => top.current?.scrollIntoView()}>
            {counted(findings.length, "problem")} with the signs
          </button>
        )}
        {!stale && <MarkEditor editing={editing} />}
        <PackButton />
      </div>
    </>
  );
}
