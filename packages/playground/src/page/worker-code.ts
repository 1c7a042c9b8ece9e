/** The build writes the code out wherever its name stands, so the name stands only here. */
export const workerCode = WORKER_CODE
