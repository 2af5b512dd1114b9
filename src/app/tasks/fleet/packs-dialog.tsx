import type { Remote } from "comlink";
import { useEffect, useEffectEvent, useState } from "react";
import { counted, listed } from "../../../exposure/describe.ts";
import type { Units } from "../../../rf/units.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { Tick } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { download } from "../../shared/ui/download.ts";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import type { OnProgress } from "../../shared/worker/client.ts";
import { useJob } from "../../shared/worker/use-job.ts";
import { changeStored, fileNamesOf, reasonFor, zipOf, type Chosen } from "./chosen-vessels.ts";
import type { PacksApi } from "./packs-worker.ts";

const ZIP_NAME = "rf-packs.zip";
const startWorker = () => new Worker(new URL("./packs-worker.ts", import.meta.url), { type: "module" });

interface Order {
  vessels: Chosen[];
  units: Units;
  author?: string;
}

type Made = Chosen & { pack?: Awaited<ReturnType<PacksApi["make"]>>; fault?: string };

async function makeAll(api: Remote<PacksApi>, { vessels, units, author }: Order, onProgress: OnProgress) {
  const made: Made[] = [];
  for (const vessel of vessels) {
    try {
      made.push({ ...vessel, pack: await api.make(vessel.id, units, author) });
    } catch (error) {
      made.push({ ...vessel, fault: reasonFor(error) });
    }
    onProgress(made.length / vessels.length);
  }
  return made;
}

/** Revisions are stored only now, so that cancelling issues none. A pack whose revision cannot be stored is left out. */
async function storeAndZip(made: Made[]): Promise<{ ships: Made[]; zip?: Blob }> {
  const folders = fileNamesOf(made);
  const ships: Made[] = [];
  for (const { id, name, pack, fault } of made) {
    try {
      const issued = pack?.issued;
      if (issued) await changeStored({ id, revision: pack.revision }, () => issued);
      ships.push({ id, name, pack, fault });
    } catch (error) {
      ships.push({ id, name, fault: reasonFor(error) });
    }
  }
  const files = ships.flatMap(({ pack }, i) =>
    (pack?.files ?? []).map(({ name, bytes }): [string, Uint8Array] => [`${folders[i]}/${name}`, bytes]),
  );
  const zip = files.length > 0 ? await zipOf(files) : undefined;
  if (zip) download(ZIP_NAME, zip);
  return { ships, zip };
}

function Results({ ships, zip }: { ships: Made[]; zip?: Blob }) {
  const made = ships.filter(({ pack }) => pack);
  return (
    <>
      <output className={made.length === ships.length ? "callout done" : "callout warning"}>
        Made {made.length} of {counted(ships.length, "pack")}.{" "}
        {zip && `${ZIP_NAME} was sent to your downloads.`}
      </output>
      {ships.map(({ id, name, fault }) => (
        <Alert key={id}>{fault && `${name}: no pack was made. ${fault}`}</Alert>
      ))}
      <ul className="list">
        {made.map(({ id, name, pack }) => (
          <li key={id}>
            <strong>{name}</strong>: {pack!.issued ? `revision ${pack!.issued.revision} is issued.` : "made."}{" "}
            <span className="hint">{pack!.warnings.join(" ")}</span>
          </li>
        ))}
      </ul>
      {zip && <button onClick={() => download(ZIP_NAME, zip)}>Save the zip again</button>}
    </>
  );
}

export function PacksDialog({ vessels, onClose }: { vessels: Chosen[]; onClose(): void }) {
  const units = useUnits();
  const [issuing, setIssuing] = useState(false);
  const [author, setAuthor] = useState("");
  const [order, setOrder] = useState<Order>();
  const [results, setResults] = useState<Parameters<typeof Results>[0]>();
  const [fault, setFault] = useState<string>();
  const job = useJob(startWorker, order, makeAll);
  const finish = useEffectEvent((made: Made[]) => {
    storeAndZip(made).then(setResults, (error) => setFault(reasonFor(error)));
  });
  useEffect(() => job.result && finish(job.result), [job.result]);

  return (
    <Dialog title={`Packs for ${counted(vessels.length, "ship")}`} onClose={onClose}>
      {!order && (
        <>
          <p>
            You get one zip, with a folder for each ship:{" "}
            {listed(
              vessels.map(({ name }) => name),
              12,
            )}
            .
          </p>
          <Tick label="Issue a revision of each ship" checked={issuing} onChange={setIssuing} />
          {issuing && (
            <label className="field">
              <span>Author</span>
              <input
                type="text"
                maxLength={100}
                value={author}
                onChange={({ target }) => setAuthor(target.value)}
              />
            </label>
          )}
          {issuing && (
            <p className="hint">A ship that has not changed since its last revision keeps that one.</p>
          )}
          <button
            className="primary"
            disabled={issuing && !author.trim()}
            onClick={() => setOrder({ vessels, units, author: issuing ? author : undefined })}
          >
            Make the packs
          </button>
        </>
      )}
      <JobProgress job={job} label="Making the packs" />
      <Alert>{fault}</Alert>
      {results && <Results {...results} />}
    </Dialog>
  );
}
