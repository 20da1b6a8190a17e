// Reads FASTA and FASTQ as the service does, since a match's offsets count the residues of its record.

// A sign opens a line if nothing but skipped characters stand before it.
const COMMENTS = /^[-.~\d \t\ufeff]*;[^\r\n]*/gm;
const FASTA_HEADER = /^[-.~\d \t\ufeff]*>[^\r\n]*/m;

/** @param {string} lines */
function residuesOf(lines) {
  return lines.replace(COMMENTS, "").replace(/[^A-Za-z*]+/g, "");
}

/** @param {string} text */
function fastqReads(text) {
  const lines = text
    .replace(/[^\S\r\n]+/g, "")
    .split(/[\r\n]+/)
    .values();
  const reads = [];
  for (const header of lines) {
    if (header.startsWith("@")) {
      let read = "";
      for (let line = lines.next(); !line.done && !line.value.startsWith("+"); line = lines.next()) {
        read += line.value.startsWith(";") ? "" : line.value;
      }
      // A line of qualities may start with any sign, so only their number tells where they end.
      for (let missing = read.length; missing > 0;) {
        missing -= lines.next().value?.length ?? missing;
      }
      reads.push(read);
    }
  }
  return reads;
}

/**
 * Gives the function that finds a record's residues by its index. A bare sequence is one record.
 *
 * @param {string} text
 */
export function recordsOf(text) {
  const isFastq = /^(?:\s*;[^\r\n]*[\r\n])*\s*@/.test(text);
  const records = isFastq ? fastqReads(text) : text.split(FASTA_HEADER);
  const first = isFastq || records.length === 1 ? 0 : 1;
  return (/** @type {number} */ index) => residuesOf(records[first + index] ?? "");
}
