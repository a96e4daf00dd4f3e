import type { TwDrag } from '../../components/drag/tw-drag.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { renderMarkup, runSilently } from '../host/markup.js';
import { capturedVariables, createScope, type Scope } from '../host/scope.js';
import { isVariableName } from '../host/variables.js';
import { callbackCode, readMacroAttributes } from './arguments.js';
import { applyItemAttributes, asFirstDrawn, itemRecords } from './item.js';

export const dragMacro: MacroDefinition = {
  tags: ['data', 'onStart', 'onEnd', 'onAny'],
  handler(macro) {
    const item = document.createElement('tw-drag');
    item.className = 'macro-drag';
    applyItemAttributes(item, readMacroAttributes(macro.args));

    const variables = capturedVariables(macro);
    const data = findClause(macro, 'data')?.args;
    if (data?.length) item.value = data[0];
    else if (data) throw new Error('<<data>> has no value. Write one after it, such as <<data "rope">>.');
    else item.valueless = true;
    if (data && isVariableName(data.raw.trim())) variables[data.raw.trim()] = data[0];

    const scopeOf = (element: TwDrag): Scope =>
      createScope(macro, Object.assign(variables, { _this: jQuery(element) }));
    const contents = macro.payload[0].contents.trim();
    itemRecords.set(item, {
      contents,
      runCallback: (tag, element) => scopeOf(element)(() => runSilently(callbackCode(macro, tag), element)),
    });
    const asNow = asFirstDrawn(macro, contents);
    item.draw = (element) => asNow(() => scopeOf(element)(() => renderMarkup(element, contents)));
    item.redraw();
    macro.output.append(item);
  },
};
