/** Why a row cannot come across, said to the builder. It follows the row's description and a colon. */
export class CannotImport extends Error {}
