import type { Basis } from '../triangle/triangle';
import type { MEASURES, SERIES } from './choices';
import { plainText } from './period';
import type { Cell } from './sheet';

// The trade's words in English, French and German. They are matched against `keyOf` a heading, so that
// case, accents and spacing make no difference. In each list an earlier pattern is a better match.

/** "Année de survenance" and "ANNEE_DE_SURVENANCE" both give "anneedesurvenance". */
export function keyOf(heading: Cell): string {
  return plainText(heading).replace(/[^\p{L}\p{N}]/gu, '');
}

const WHEN =
  '(?:date|dt|day|year|yr|month|mo|quarter|qtr|period|annee|exercice|mois|trimestre|datum|tag|jahr|monat|quartal)';
const PAYING =
  '(?:payment|paid|pay|pmt|transaction|trans|txn|tx|booking|booked|movement|settlement|posting|accounting|paiement|reglement|operation|mouvement|comptable|zahlungs?|zahl|buchungs?)';

const HEADINGS = {
  origin: [
    /^origin(?!al)|^(?:ay|aq|aj|sj|dol|accident|occurrence)$|surv(?:enance|$)|origine/,
    new RegExp(
      `^(?:accident|acc|occurr?ence|occ|loss|incident|event|incurred|claim|schadens?|anfall|ereignis|unfall)${WHEN}|^${WHEN}(?:of|du|de|d)?(?:loss|accident|occurr?ence|origin|sinistre)|anfalljahr`,
    ),
    /^(?:underwriting|uw|uy$|policy(?:year|quarter|month)|yoa$|yearofaccount|cohort|vintage|generation|zeichnungs|ursprung)|souscription/,
    /^(?:year|yr|annee|exercice|jahr|period|periode|quarter|trimestre|quartal|month|mois|monat|rowlabels|etiquettesdelignes|zeilenbeschriftungen|reportyear|meldejahr)$/,
  ],
  age: [
    /^(?:dev(?!i)|dvp|lag|abwicklung|entwicklung|(?:dy|dq|dp|ej)$)|developp?e?ment|deroul|lag$/,
    /^(?:delay|delai|maturity|maturite|duration|anciennete|cadence|verzogerung|elapsed|(?:age|alter)(?:in|en)?(?:months?|years?|quarters?|mois|monaten?)?$|months$|j$)/,
  ],
  valuation: [
    /^(?:val(?:uation|ued|yr|year|date|month|q)|eval|asof|asat|calendar|cal(?:yr|year)|cy$|snapshot|reportingdate)|valuation|arrete|inventaire|^(?:datede)?vision|calendaire|stichtag|kalender|bewertung|bilanz|geschaftsjahr/,
  ],
  payment: [
    new RegExp(`^${PAYING}(?:${WHEN}|on$|at$)|^${WHEN}(?:of|du|de|d)?${PAYING}|^(?:regle|paye)le$|zahltam$`),
    /^(?:date|datum)$/,
  ],
  segment: [
    /^segment|^(?:lob|line|lineofbusiness|businessline|branche?|sparte|ligne|lignedactivite|portfolio|portefeuille|class|classofbusiness|reservingclass|triangle)(?:name|code|id)?$/,
    /^(?:company|group|gr|entity|product|produit|produkt|societe|entite|compagnie|gesellschaft|garantie)(?:code|id)?$/,
    /^(?:company|group|gr|entity|product)name$/,
  ],
  claim: [
    /^(?:claim|clm|sinistre|dossier|schadens?)(?:id|no|nr|num|number|nummer|ref|reference|key)?$|^(?:id|no?|num|numero|ref)(?:de|du)?(?:sinistre|dossier|claim)$/,
  ],
  /** Numbers that describe a row and must never be summed. */
  attribute: [
    /(?:(?<!pa)id|code|key|ref|index|flag|ratio|rate|pct|factor)$|^(?:no|nr|num|number|row|unnamed\d*|x)$|limit|deductible|franchise|selbstbehalt|^polic[ey](?:n|$)/,
    new RegExp(
      `(?<!(?:paid|incurred|amount|payments?|reserves?|claims)(?:to|in|inthe))${WHEN}$|^(?:date|annee)`,
    ),
  ],
  /** The results that people keep beside a triangle. */
  result: [/total|^sum|somme|gesamt|latest|diagonal|ultim|^ult$|ibnr/],
  count: [
    /^(?:reported)?(?:claims?)?counts?$|^(?:number|nombre|nb|anzahl)(?:of|de)?(?:claims?|sinistres?|schaden)?$|^schadenan?zahl$/,
    /(?<!ac|dis)counts?(?:$|[^ery])|numberof|^nb(?!sp)|nombre|anzahl/,
  ],
  premium: [
    /^(?:earned)?premiums?$|^primes?(?:acquises?)?$|^(?:verdiente)?(?:pramien?|beitrage?)$|^n?ep$/,
    /(?:prem|prime|pramie|beitrag).*net|net.*(?:prem|prime|pramie|beitrag)/,
    /^(?!.*ced).*(?:prem(?!ier)|prime|pra?e?mie|beitrag|cotisation)|^g[ew]p$/,
  ],
  exposure: [/^expos(?:ures?|ition)$/, /exposure|exposition|jahreseinheiten|^policies$|^volume$/],
  recoveries: [/^(?!.*net).*(?:recover|recours|salvage|subrogation|regress)/],
  incurred: [
    /^(?:incurred|charges?|aufwand)$/,
    /^(?!.*(?:ibnr|notreported|nonreported)).*(?:incur|reported|charge|aufwand|encouru)/,
  ],
  case: [
    /^(?:case|os|rbns|psap|reserves?)$/,
    /^case|casereserve|outstanding|^(?:reserve|provision)|ruckstellung|schadenreserve|dossierdossier/,
  ],
  paid: [
    /^paid$/,
    /(?<!un)paid/,
    /payment|paiement|reglement|^regles?$|^payes?$|(?:montants?|sinistres)(?:regle|paye)|zahlung|[bg]ezahlt/,
  ],
  /** An amount that does not say of what. */
  amount: [
    /^(?:cum|cumulative|incremental)?(?:claims?|loss|transaction|net|gross)?(?:amounts?|amt|values?|loss|losses|claims|montants?|valeur|betrag|wert|cumulative|incremental|cumul)(?:eur|usd|gbp|chf)?$/,
  ],
};

export type Meaning = keyof typeof HEADINGS;

/** 0 for the best match, and Infinity for none. */
export function rankAs(meaning: Meaning, heading: Cell): number {
  const key = keyOf(String(heading).replace(/(?<=\S)\s*[([][^()[\]]*[)\]]$/, ''));
  const rank = HEADINGS[meaning].findIndex((pattern) => pattern.test(key));
  return rank < 0 ? Infinity : rank;
}

export function means(meaning: Meaning, heading: Cell): boolean {
  return rankAs(meaning, heading) < Infinity;
}

export type Quantity = (typeof MEASURES)[number] | (typeof SERIES)[number];

/** In this order, since a "paid count" is a count and "case incurred" is incurred. */
const QUANTITIES = ['count', 'premium', 'exposure', 'recoveries', 'incurred', 'case', 'paid'] as const;

export function quantityIn(heading: Cell): Quantity | undefined {
  return QUANTITIES.find((quantity) => means(quantity, heading));
}

export function basisIn(text: string): Basis | undefined {
  const words = plainText(tidyName(text)).replaceAll('_', ' ');
  const incremental =
    /in[ck]rement|\b(?:(?:non|not|nicht) ?|de|un)[ck]umul|movement|variation|mouvement|veranderung|\b(?:change|incr)\b|\bin (?:the )?(?:year|quarter|month|period)$/;
  if (incremental.test(words)) return 'incremental';
  return /[ck]umul|\bcum|to ?date$/.test(words) && !/year to date/.test(words) ? 'cumulative' : undefined;
}

export function isTotal(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^(?:grand |sous[ -]|sub[ -]?)?tota(?:l|ls|ux)\b|\btotal:?$|^(?:sum|somme|summe|zwischensumme|gesamt\w*|insgesamt|ensemble|all|all years|σ)(?: ?:)?$/.test(
      plainText(cell),
    )
  );
}

/** Text as a name: without control characters, or the apostrophe that keeps a spreadsheet from running it. */
export function tidyLabel(cell: Cell): string {
  return String(cell)
    .normalize('NFC')
    .replace(/[\s\p{Cc}\uFEFF\u200B]+/gu, ' ')
    .trim()
    .replace(/^'(?=\s*[=+\-@＝＋－＠])/, '');
}

/** "closedPaidCount" gives "closed_paid_count", which a formula can use. */
export function tidyName(heading: string): string {
  return heading
    .normalize('NFC')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '_')
    .replace(/^_|_$/g, '');
}
