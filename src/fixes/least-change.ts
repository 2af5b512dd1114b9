import type { Emitter } from "../exposure/emitter.ts";
import { directTest, emitterTest, type JudgedSpace } from "../exposure/judged-spaces.ts";
import type { Antenna } from "../site/antenna.ts";
import { areaByCause, type Problem } from "./problem.ts";

/**
 * Changes the `units` that cause a failure together, as little as will do, and then eases each in turn, the smallest
 * cause first. If they cannot do it, the rest join them. `least` finds the smallest step up to a limit that passes.
 */
export function leastChange(
  { antennas, violations }: Problem,
  units: Antenna[][],
  changed: (antenna: Antenna, step: number) => Antenna,
  least: (passes: (step: number) => boolean, most?: number) => number | undefined,
  spaces: JudgedSpace[],
  emittersFor: (antennas: Antenna[]) => Emitter[],
): Antenna[] | undefined {
  const causedM2 = areaByCause(violations);
  const areaCausedBy = (unit: Antenna[]) => unit.reduce((sum, { id }) => sum + (causedM2.get(id) ?? 0), 0);
  const ranked = units.toSorted((a, b) => areaCausedBy(a) - areaCausedBy(b));
  const causes = ranked.filter((unit) => areaCausedBy(unit) > 0);
  const withStep = (base: Antenna[], members: Antenna[], step: number) =>
    antennas.map((antenna, i) =>
      !members.includes(antenna) ? base[i]! : step === 0 ? antenna : changed(antenna, step),
    );

  /** Many steps round to the same antennas, which are tried once. */
  function testBy(passes: (emitters: Emitter[]) => boolean): (tried: Antenna[]) => boolean {
    const answers = new Map<string, boolean>();
    return (tried) => {
      const key = JSON.stringify(tried);
      if (!answers.has(key)) answers.set(key, passes(emittersFor(tried)));
      return answers.get(key)!;
    };
  }

  function search(complies: (tried: Antenna[]) => boolean): Antenna[] | undefined {
    for (const chosen of causes.length > 0 && causes.length < ranked.length ? [causes, ranked] : [ranked]) {
      const common = least((step) => complies(withStep(antennas, chosen.flat(), step)));
      if (common === undefined) continue;
      let result = withStep(antennas, chosen.flat(), common);
      for (const unit of chosen.length > 1 ? chosen : [])
        result = withStep(
          result,
          unit,
          least((step) => complies(withStep(result, unit, step)), common) ?? common,
        );
      return result;
    }
    return undefined;
  }

  // Reflections are slow to follow and seldom change the answer, so the search counts them only if they do.
  const direct = search(testBy(directTest(spaces)));
  const complies = testBy(emitterTest(spaces));
  return !direct || complies(direct) ? direct : search(complies);
}
