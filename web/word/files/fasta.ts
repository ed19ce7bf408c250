import { FASTA_MARKER } from "./ascii.js";
import type { ByteStream } from "./byte-stream.js";
import { forEachLine } from "./lines.js";
import type { Notes } from "./notes.js";
import { type FileRecord, Records } from "./records.js";

export async function readFasta(
  stream: ByteStream,
  firstHeader: number,
  notes: Notes,
): Promise<FileRecord[]> {
  const records = new Records(notes);
  await forEachLine(stream, notes, (line) => {
    if (line.number < firstHeader) records.dropTitle(line);
    else if (line.first === FASTA_MARKER) records.open(line);
    else if (!records.dropComment(line)) records.append(line);
  });
  return records.finish();
}
