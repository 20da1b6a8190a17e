// Reads FASTA and FASTQ as the service does, since a match's offsets count the residues of its record.

/** @param {string} lines */
function residuesOf(lines) {
  return lines.replace(/^\s*;.*/gm, "").replace(/[^A-Za-z*]+/g, "");
}

/** @param {string} text */
function fastqReads(text) {
  const lines = text.split(/\r\n?|\n/).values();
  const reads = [];
  for (const header of lines) {
    if (header.trim() === "") {
      continue;
    }
    let read = "";
    for (let line = lines.next(); !line.done && !line.value.trimStart().startsWith("+"); line = lines.next()) {
      read += line.value.trim();
    }
    // A quality line may start with @ or +, so only its length tells where it ends.
    for (let missing = read.length; missing > 0;) {
      missing -= lines.next().value?.trim().length ?? missing;
    }
    reads.push(read);
  }
  return reads;
}

/**
 * For each record, a function that gives its residues. A bare sequence is one record.
 *
 * @param {string} text
 */
export function recordsOf(text) {
  const content = text.replace(/^(?:\s*;.*)*\s*/, "");
  const records = content.startsWith("@")
    ? fastqReads(content)
    : content.startsWith(">")
      ? content.split(/^[^\S\r\n]*>[^\r\n]*/m).slice(1)
      : [content];
  return records.map((lines) => () => residuesOf(lines));
}
