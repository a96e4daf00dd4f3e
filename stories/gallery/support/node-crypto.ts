// Stands in for `node:crypto`, from which extwee takes this one function.
export const randomUUID = (): string => crypto.randomUUID();
