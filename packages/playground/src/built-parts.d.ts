// build.mjs bundles these by themselves, and gives them to the page as text.
declare const WORKER_CODE: string
declare const FRAME_CODE: string
declare const PREVIEW_STYLE: string
