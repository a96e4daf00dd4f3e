// All that comes from a story is bound as text here. None of it may go through `unsafeHTML`.
import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { addTo } from '../../../cli/collections.js';
import type { StoryReport } from '../../../cli/engine.js';
import type { Finding, Quotation } from '../../../cli/findings.js';
import { count, summary } from '../../../cli/report.js';
import { GalleryElement } from '../support/gallery-element.js';

const findingsAtOnce = 200;

const renderLine = ({ before, marked, after }: Quotation): TemplateResult =>
  html`<pre dir="auto">${before.trimStart()}<mark>${marked}</mark>${after}</pre>`;

function renderFinding(finding: Finding): TemplateResult {
  const { file, line, isInPassage, severity, rule, message, quotation } = finding;
  return html`<li class=${severity}>
    <p>${message}</p>
    ${quotation ? renderLine(quotation) : nothing}
    <small>
      ${isInPassage ? `Line ${line}` : `${file}, line ${line}`} ·
      ${severity === 'error' ? 'Error' : 'Warning'} · ${rule}
    </small>
  </li>`;
}

function renderGroups(findings: Finding[]): TemplateResult[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) addTo(groups, finding.passage ?? finding.file, finding);
  return [...groups].map(
    ([name, group]) =>
      html`<section class="panel">
        <h3>${name}</h3>
        <ul>
          ${group.map(renderFinding)}
        </ul>
      </section>`,
  );
}

/** One story's findings, by passage. */
@customElement('gallery-story-report')
export class GalleryStoryReport extends GalleryElement {
  @property({ attribute: false }) report!: StoryReport;
  @state() private shown = findingsAtOnce;

  protected override render(): TemplateResult {
    const { title, findings, passageCount, remark } = this.report;
    const left = findings.length - this.shown;
    return html`
      <h2>${title || 'Your story'}</h2>
      <p>${summary(findings, passageCount)}</p>
      ${remark ? html`<p class="remark">${remark}</p>` : nothing}
      ${renderGroups(findings.slice(0, this.shown))}
      <p class="actions" ?hidden=${left <= 0}>
        <button name="more" @click=${() => (this.shown += findingsAtOnce)}>Show more</button>
        <small>${count(left, 'finding')} to go.</small>
      </p>
    `;
  }
}
