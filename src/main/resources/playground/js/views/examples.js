// Inline, since the service may have no data folder. The names and the bases are made up.

/** @import { Examples } from "./view.js" */

/** @type {Examples} */
export const COMPARE_EXAMPLES = {
  Misspelling: { text: "acommodasions", pattern: "accommodation", algorithm: "diagonal-skipping", maxDistance: "3" },
  "Kim’s example": { text: "ccatase", pattern: "catch", algorithm: "diagonal-skipping", maxDistance: "2" },
  "Scanned text": {
    text: "1NV0ICE 58",
    pattern: "INVOICE 5B",
    metric: "shape",
    algorithm: "diagonal-skipping",
    maxDistance: "1.5",
  },
  "Narrow band": {
    text: "The ligthhouse keeper rowed ashore at dawn",
    pattern: "The lighthouse keepers row ashore at dusk",
    metric: "osa",
    algorithm: "diagonal-band",
    maxDistance: "8",
  },
};

const LOG = `The lighthouse keeper left at dawn, and rowed past the old light house on the point.
By noon the fog had hidden the ligthhouse, the harbor office and the pontoon.
“Lightouse ahead!” called the pilot, who had dropped ancor by the breakwatter.`;

const CONTIGS = `>contig-1 has the site on the forward strand
TTGACCGTAGCATCGGATCCAGTTAGGCATGTGCCAGCAGCCGCGGTAATACGGAGGCTTAA
CCGGATTACGCTAGGTCAATGCCTTGAGACTTCGGATC
>contig-2 has it on the reverse strand, with one mismatch
AGCTTGGACCTATGCAAGTCTTAGCGATCCGTAAGGCTCATTGCAGGATCCTTACCTCGGCG
GCTGACACTGGTTAACGGATCTAGCCATGA`;

// Each example fills the fields of the view's other route too, so that switching to it shows a result.
const TERMS = { candidates: "lighthouse keeper\nharbour\nharbour office\nanchor\nbreakwater", maxErrorRate: "0.2" };

/** @type {Examples} */
export const SEARCH_EXAMPLES = {
  Typos: { ...TERMS, pattern: "lighthouse", text: LOG, maxDistance: "2", metric: "osa", ignore: "case" },
  "DNA primer": {
    ...TERMS,
    pattern: "GTGYCAGCMGCCGCGGTAA",
    text: CONTIGS,
    alphabet: "dna",
    bothStrands: "both",
    maxDistance: "2",
  },
  Glossary: { ...TERMS, route: "mentions", pattern: "anchor", text: LOG, maxDistance: "1", ignore: "case" },
};

const COMPANIES = `Northwind Traders
Harbour Marine Supply
Café Müller
Northwind Trading
Southwind Traders
Harbor Marine Supply
Bluewater Freight
Cafe Muller
Nortwind Traders
Harbour Marine Supplies
Blue Water Freight
Westwind Tailors`;

/** @type {Examples} */
export const LOOKUP_EXAMPLES = {
  Companies: {
    pattern: "Northwind Tarders",
    candidates: COMPANIES,
    metric: "osa",
    limit: "5",
    minSimilarity: "0.85",
  },
  Spelling: {
    pattern: "recieve",
    candidates: "believe\ndeceive\nreceipt\nreceive\nrecipe\nrelieve\nreprieve\nretrieve\nrevive",
    metric: "typo",
    limit: "5",
    minSimilarity: "0.85",
  },
  "Type-ahead": {
    pattern: "harbor m",
    candidates: COMPANIES,
    match: "prefix",
    ignore: "case",
    maxDistance: "1",
    minSimilarity: "0.85",
  },
  Addresses: {
    pattern: "West 15th Street",
    candidates: "West 14th Street\nW 15th St\nEast 15th Street\nW. 51st St.",
    limit: "5",
    minSimilarity: "0.85",
    ignore: "case punctuation",
    replace: "west = w\neast = e\nstreet = st",
  },
  Duplicates: {
    route: "clusters",
    pattern: "Cafe Mueller",
    candidates: COMPANIES,
    minSimilarity: "0.85",
    ignore: "case accents",
  },
};

const HANDBOOK = `Welcome. These rules hold for every berth in the harbour, summer and winter alike.
Mooring. Before you leave the boat, check that both lines are made fast and that the fenders hang at the height of the quay. A line that chafes on the edge will part within a night.
Fuel. Switch off the engine and the stove before you take on fuel. Keep a cloth around the nozzle, and report any spill to the harbour office at once.
Storms. When the warning flag is up, take down the awnings. Before leaving your boat, make sure that both lines are made fast and the fenders hang level with the quay.
Visitors. The outer pontoon is kept for visiting boats. Pay the fee at the office, or leave it in the box by the steps. Before you go ashore, check that all lines are fast and that your fenders are at the height of the quay. Showers are behind the office, and take tokens from the kiosk.`;

const MOORING_RULE =
  "Before you leave the boat, check that both lines are made fast and the fenders hang at the height of the quay.";

/** @type {Examples} */
export const NEAR_DUPLICATE_EXAMPLES = {
  Handbook: { pattern: MOORING_RULE, text: HANDBOOK, similarity: "0.7" },
  "By words": { pattern: MOORING_RULE, text: HANDBOOK, similarity: "0.6", unit: "word", ignore: "case" },
};

const ARTICLE = `The first light on the point was a coal fire in an iron basket, which the keeper had to feed all through the night. Ships often took it for a lime kiln.
The stone tower came forty years later. Its blocks were cut on the mainland, numbered, and shipped out on calm days, so that the work took six summers.
Oil gave way to electricity after the war. The last keeper left on a grey morning in March, and since then the lamp has been watched from an office far inland.`;

const ESSAY = `Nobody lives at our lighthouse now. The last keeper left on a cold morning in March, and ever since the lamp has been watched from an office inland.
It was not always so quiet. The first light on the point was only a coal fire in a basket, which a keeper had to feed through the whole night.
I think that building the tower was the hardest part. The blocks were cut on the mainland and shipped out on calm days (see the picture on page two), so the work took six summers.`;

/** @type {Examples} */
export const PASSAGE_EXAMPLES = {
  "Two essays": { text: ESSAY, other: ARTICLE, ignore: "case" },
  Repeats: { text: HANDBOOK, minWords: "10", ignore: "case" },
};
