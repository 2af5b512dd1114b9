import { Anchor, Download, Plus } from "lucide-react";
import { useState } from "react";
import type { FleetRow } from "../../../fleet/fleet-row.ts";
import { describeFleet, FLEET_FILTERS, worstFirst } from "../../../fleet/fleet-table.ts";
import { fleetCsv } from "../../../export/fleet-csv.ts";
import { useAutosave } from "../../shared/library/autosave.ts";
import { overStage } from "../../shared/stage/slots.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { download } from "../../shared/ui/download.ts";
import { FileButton } from "../../shared/ui/files.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { addFiles } from "./add-files.ts";
import { tellApart } from "../../shared/library/tell-apart.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { ChosenActions } from "./chosen-actions.tsx";
import { titleOf, useFleet, type VesselRow } from "./use-fleet.ts";
import { VesselTable } from "./vessel-table.tsx";
import "./fleet.css";

function NoVessels() {
  return (
    <div className="fleet-empty stack">
      <Anchor />
      <h2>No vessels of your own yet</h2>
      <p>
        Press “Add site files” and choose one for each ship, all at once. They are checked and listed here,
        worst first. Every ship that you start, open or change joins the list too.
      </p>
      <button onClick={() => setView({ task: "ship" })}>Start a ship</button>
    </div>
  );
}

type Filter = keyof typeof FLEET_FILTERS;
const FILTERS = Object.entries(FLEET_FILTERS).map(([key, { label }]) => [key as Filter, label] as const);

const mentions = (row: VesselRow, words: string): boolean =>
  [titleOf(row), row.title?.brief, row.worstDeck]
    .join(" ")
    .toLowerCase()
    .includes(words.trim().toLowerCase());

export default function FleetPanel() {
  const { vessels, job, refresh } = useFleet();
  const { status } = useAutosave();
  const units = useUnits();
  const [refused, setRefused] = useState<FleetRow[]>([]);
  const [addedShare, setAddedShare] = useState<number>();
  const adding = addedShare !== undefined;
  const stored = vessels?.length === 0 ? [] : job.result;
  const rows = stored && !adding ? worstFirst([...stored, ...refused]) : undefined;

  const [words, setWords] = useState("");
  const [filter, setFilter] = useState<Filter>("all");
  const shown = rows?.filter((row) => FLEET_FILTERS[filter].keeps(row) && mentions(row, words)) ?? [];
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const all = Array.isArray(vessels)
    ? vessels
        .map((vessel) => ({ id: vessel.id, name: tellApart(vessel, vessels).name }))
        .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }))
    : [];
  const choose = (ids: string[], on: boolean) =>
    setTicked(new Set(on ? [...ticked, ...ids] : [...ticked].filter((id) => !ids.includes(id))));

  async function add(files: File[]) {
    const faults = await addFiles(files, setAddedShare);
    setRefused((before) => [
      ...before.filter(({ file }) => !files.some(({ name }) => name === file)),
      ...faults,
    ]);
    setAddedShare(undefined);
    refresh();
  }

  return (
    <>
      <h2>Fleet</h2>

      <div className="row">
        <FileButton
          className="primary"
          accept=".json,application/json"
          multiple
          disabled={adding || vessels === "unavailable"}
          onFiles={add}
        >
          <Plus /> Add site files
        </FileButton>
        <button
          disabled={!rows?.length}
          onClick={() => download("fleet.csv", new Blob([fleetCsv(rows!, units)], { type: "text/csv" }))}
        >
          <Download /> Export CSV
        </button>
      </div>
      {refused.length > 0 && (
        <p className="callout warning">
          Files that could not be added are marked “Unreadable”, with the reason. Correct them and add them
          again.{" "}
          <button className="link" onClick={() => setRefused([])}>
            Take them off the list
          </button>
        </p>
      )}
      {status === "failed" && (
        <p className="callout warning">
          The open vessel could not be saved, so the list does not show its latest changes.
        </p>
      )}
      {all.length > 0 && (
        <ChosenActions all={all} chosen={all.filter(({ id }) => ticked.has(id))} onChanged={refresh} />
      )}
      <p className="hint">
        Each of your vessels is checked for any allowed pointing, with its own roll, pitch, margin and limits.
        Click a name to open that vessel, or a column's title to sort by it.
      </p>
      <p className="hint">
        Peak and area use each deck's own limit: the public limit where anyone may go, the worker limit where
        only trained workers may. Closed decks are not counted. Where work is planned, the figures are for the
        ship once that work is done.
      </p>
      <p className="hint">
        {status === "sample" && "The open ship is a sample, and is listed only once you change it. "}
        Vessels are kept in this browser only. Delete them under Ship, My vessels.
      </p>
      <overStage.In>
        <section className="workspace fleet" aria-label="Fleet">
          {vessels === "unavailable" && (
            <p className="callout warning">
              This browser stores nothing for this page, so it has no list of vessels. The command “radhaz
              fleet” checks a folder of site files.
            </p>
          )}
          {adding ? (
            <label className="field">
              <span>Adding the files…</span>
              <progress value={addedShare} />
            </label>
          ) : (
            <JobProgress job={job} label="Checking your vessels" />
          )}
          {rows?.length === 0 && <NoVessels />}
          {rows && rows.length > 0 && (
            <>
              <div className="row fleet-head">
                <h2>{describeFleet(rows)}</h2>
                <input
                  type="text"
                  aria-label="Find a vessel"
                  placeholder="Find a vessel"
                  value={words}
                  onChange={({ target }) => setWords(target.value)}
                />
                <Select<Filter> bare label="Show" value={filter} options={FILTERS} onChange={setFilter} />
              </div>
              <VesselTable rows={shown} chosen={ticked} onChoose={choose} />
              {shown.length < rows.length && (
                <p className="hint">
                  {shown.length} of {rows.length} are shown.
                </p>
              )}
            </>
          )}
        </section>
      </overStage.In>
    </>
  );
}
