/** Bad input, with a message that names the place and the cause. The command line prints it without a stack trace. */
export class UserError extends Error {
  /** 1: refused input or a failed check. 2: wrong usage. */
  constructor(
    message: string,
    readonly exitCode: 1 | 2 = 1,
  ) {
    super(message);
  }
}
