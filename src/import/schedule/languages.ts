/**
 * Words of German, Norwegian, Dutch, Spanish, French and Italian lists, by the English that they stand for.
 * They are in lower case, without accents. Phrases come before their words.
 */
const WORDS: [english: string, foreign: string][] = [
  [
    "rx only",
    "(nur|kun|bare|alleen|solo) (empfang|mottak|ontvangst|recepcion|ricezione|rx)|reception (seule|uniquement)",
  ],
  [
    "cl",
    "mitte schiff|mittschiffs(ebene)?|mitte|senterlinjen?|midtskips|hartlijn|hart schip|midscheeps|(linea de )?crujia|l'axe|axe|mezzeria",
  ],
  ["off cl", "abstand (von |v\\. )?ms|aus ms"],
  ["vhf", "ukw|marifoon"],
  ["mf/hf", "gw ?/ ?kw|grenzwelle|kurzwelle|kortbolge|mellombolge|kortegolf|onda corta|onde corte|blu"],
  ["baseline", "(linea|ligne) (de |di )?base|basis(linie|linjen?|lijn)?|kiel|kjol|quilla|quille|chiglia"],
  [
    "safe distance",
    "sicherheitsabstand|sikkerhetsavstand|veiligheidsafstand|veilige afstand|distan(cia|ce|za) d[ei] (seguridad|securite|sicurezza)",
  ],
  [
    "blockage zones",
    "abschattung|blindsektor(en|er)?|blindsone[rn]?|zonas? de sombra|zones? d'ombre|zon[ae] d'ombra",
  ],
  ["no transmit zones", "sendesperr(zonen?|bereiche?)|sperrsektor(en)?|sperresone[rn]?"],
  ["power consumption", "leistungsaufnahme|(effekt|strom)forbruk|opgenomen vermogen|consumo|consommation"],
  [
    "peak power",
    "(spitzen|impuls|puls)leistung|(topp|puls)effekt|piekvermogen|(potencia|puissance|potenza) (d[ei] )?(pico|crete|picco)",
  ],
  [
    "name",
    "bezeichnung|benennung|navn|betegnelse|naam|benaming|omschrijving|nombre(?! de)|denominacion|descripcion|nom|nome|denominazione|descrizione",
  ],
  ["distance", "abstand|avstand|afstand|distancia|distanza"],
  ["antenna", "antennen?|antena"],
  ["equipment", "gerat|anlage|utstyr|apparatuur|equipo|equipement|apparato"],
  ["type", "typ|art|soort|tipo"],
  ["maker", "hersteller|fabrikat|produsent|fabrikant|merk|fabricante|marca|fabricant|marque|costruttore"],
  ["model", "modell|modelo|modele|modello"],
  ["longitudinal", "langs(schiffs)?|langskips|langsscheeps|longitudinale"],
  ["transverse", "quer(schiffs)?|tverrskips|dwarsscheeps|transversale?|trasversale"],
  ["height", "hohe|hoehe|hoyde|hoogte|altura|hauteur|altezza|quota"],
  ["above", "uber|ueber|boven|sobre|au-dessus|sur|sopra|sulla|sul"],
  ["from", "von|vom|ab|fra|vanaf|uit|desde|depuis|dalla|dal|da"],
  ["deck", "dekk|dek|cubierta|pont|ponte|coperta"],
  ["bow", "bug|baug(en)?|boeg|proa|proue|etrave|prua|prora"],
  ["stern", "heck|hekk(en)?|popa|poupe|poppa"],
  ["frame", "spant|spt|cuaderna|cna|couple|ordinata|ord"],
  ["side", "seite|zijde|kant|costado|lado|cote|bord|lato"],
  ["port", "backbord|babord|bakboord|babor|sinistra|bb|br|bd|sx"],
  ["starboard", "steuerbord|styrbord|stuurboord|estribor|tribord|dritta|er|td|dx"],
  ["diameter", "durchmesser|diametro|diametre"],
  ["size", "grosse|groesse|storrelse|afmeting|grootte|tamano|taille|dimensione"],
  ["length", "lange|laenge|lengde|lengte|longitud|longueur|lunghezza"],
  ["frequency", "frequenz|frekvens|frequentie|frecuencia|frequence|frequenza"],
  ["band", "banda|bande"],
  ["gain", "gewinn|forsterkning|vinning|versterking|winst|ganancia|guadagno"],
  ["power", "leistung|effekt|vermogen|potencia|puissance|potenza"],
  ["eirp", "pire"],
  ["loss", "dampfung|verlust|tap|demping|verlies|perdidas?|pertes?|perdita"],
  ["cable", "kabel|cavo"],
  ["tx", "sende[nr]?|zend(en)?|transmision|emision|emission|trasmissione"],
  [
    "rx",
    "empfangs?|empfanger|mottak(er)?|ontvangst|ontvanger|recepcion|receptor|reception|recepteur|ricezione|ricevitore",
  ],
  ["output", "ausgangs?|utgangs?|uitgangs?|salida|sortie|uscita"],
  ["dish", "spiegel|reflektor|schotel|parabol[ae]?"],
  ["whip", "peitsche|stabantenne|pisk|spriet|latigo|fouet|stilo|frusta"],
  ["quantity", "anzahl|stuck|antall|aantal|cantidad|quantite|qte|quantita"],
  ["remarks", "bemerkung(en)?|merknad(er)?|opmerking(en)?|observaciones|remarques?|osservazioni"],
  ["position", "posisjon|positie|posicion|posizione"],
  ["positive", "positiv|positief|positivo|positif"],
  ["yes", "ja|si|oui"],
  ["no", "nein|nei|nee|non|nr"],
  ["none", "keine?|ingen|geen|ninguno|aucune?|nessuno"],
  ["of", "de la|de|del|du|di|della|der|van"],
];

const PATTERNS = WORDS.map(
  ([english, foreign]) => [new RegExp(`(?<![a-z])(?:${foreign})(?![a-z])`, "g"), english] as const,
);
/** The first parts of compounds such as "Sendeleistung". */
const FIRST_PART =
  /\b(sende|zend|empfangs|mottaks?|ontvangst|antennen|antenne|ausgangs|utgangs|uitgangs|kabel|spiegel|schotel|reflektor)(?=[a-z]{3})/g;

/** Text in lower case and without accents, with the words that are known put into English. */
export function inEnglish(text: string): string {
  if (!/\p{L}/u.test(text)) return text;
  const bare = text
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/ß/g, "ss")
    .replace(/’/g, "'")
    .replace(/(?<=[a-z])ø|ø(?=[a-z])/g, "o")
    .replace(FIRST_PART, "$1 ");
  return PATTERNS.reduce((said, [pattern, english]) => said.replace(pattern, english), bare).replace(
    /\b[dl]'(?=[a-z])/g,
    "",
  );
}
