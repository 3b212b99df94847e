/** Does a little work, and tells whether more is left. */
type Job = () => boolean;

/** Milliseconds of work in one task, for all blocks together. */
const slice = 8;

const jobs = new Set<Job>();
let deadline: number | undefined;

function work(): void {
  if (jobs.size === 0) return;
  if (deadline === undefined) {
    deadline = performance.now() + slice;
    setTimeout(() => {
      deadline = undefined;
      work();
    });
  }
  for (const job of jobs) {
    do if (performance.now() >= deadline) return;
    while (job());
    jobs.delete(job);
  }
}

/** Starts `job` now if this task has time left, and finishes it in later ones. */
export function runInSlices(job: Job): void {
  jobs.add(job);
  work();
}

export function cancelJob(job: Job): void {
  jobs.delete(job);
}
