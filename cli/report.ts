import type { Finding } from './findings.js';

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

export function asLine({
  file,
  line,
  column,
  passage,
  isInPassage,
  severity,
  rule,
  message,
}: Finding): string {
  return `${file}:${line}:${column} ${severity} ${rule} ${isInPassage ? `In "${passage}": ` : ''}${message}`;
}

export function asJson(findings: Finding[]): string {
  const rows = findings.map(({ file, line, column, passage, severity, rule, message, suggestion }) => ({
    file,
    line,
    column,
    passage: passage ?? null,
    severity,
    rule,
    message,
    suggestion: suggestion ?? null,
  }));
  return JSON.stringify(rows, null, 2);
}

export function summary(findings: Finding[], passages: number): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const result = findings.length
    ? `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`
    : 'no problems';
  return `Checked ${count(passages, 'passage')}: ${result}.`;
}
