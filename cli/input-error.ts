/** A mistake in the command line or in a file, which stops the command. Its message is for the author. */
export class InputError extends Error {}
