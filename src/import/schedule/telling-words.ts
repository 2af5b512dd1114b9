/** Words that may add a transmitter, or change what its figures mean. */
export const CHANGES_MEANING =
  /\d ?(k?w|watts?|db[wm])\b|\b(dual|tri|multi)[ -]?band|\b(second|2nd|additional|another) (\w+ )?(buc|band|transmitter|antenna|dish|vsat|radar)|\b(two|[2-9] ?(x|off|pcs)) (\w+ )?(buc|antenna|dish|vsat|radar|unit)|\bx ?[2-9]$|^[2-9] ?(x|off|pcs)$|\bnot (yet )?(enabled|enforced|active|wired|muted?)\b|\b(also|plus) (ku|ka|c|x)\b|\be?irp\b|per carrier|\b(heights?|z)\b.{0,400}\b(above|from|over) (\w+ ){0,2}deck|\b(from|of) (the )?(midships?|amidships)|\bzones?\b.{0,400}\b(not|disabled|true|north|off)\b/;

/** Words that name a transmitter, or say that one is fitted. */
export const EQUIPMENT =
  /\b(vsat|starlink|oneweb|iridium|inmarsat|radar|[uv]hf|dish|panel|terminal|whip|transmitter|amplifier|buc|fitted|installed)\b/;
