import { fixed } from "../lib/format";

/** The share of the file that is sent, and then a bar without an end while the service works. */
export function Progress({ share, work }: { share: number; work: string }) {
  return (
    <div class="progress">
      {share < 1 ? `Sending the file: ${fixed(100 * share)}%` : work}
      {share < 1 ? <progress key="sending" aria-label="Upload" value={share} /> : <progress key="working" aria-label={work} />}
    </div>
  );
}
