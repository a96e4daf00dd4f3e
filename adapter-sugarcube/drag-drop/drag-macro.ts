import { applyDetails } from '../../components/drop/item-look.js';
import { itemRecords } from '../dragging/drag-variable.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';
import { isVariableName } from '../host/variables.js';
import { callbackCode, readMacroAttributes } from './arguments.js';
import { applyItemAttributes, counterIn } from './item.js';

export const dragMacro: MacroDefinition = {
  tags: ['data', 'onStart', 'onEnd', 'onAny'],
  handler(macro) {
    const item = document.createElement('tw-drag');
    item.className = 'macro-drag';

    const data = findClause(macro, 'data')?.args;
    if (data?.length) item.value = data[0];
    else if (data) throw new Error('<<data>> has no value. Write one after it, such as <<data "rope">>.');
    else item.valueless = true;

    if (data) applyDetails(item, []);
    applyItemAttributes(item, readMacroAttributes(macro.args));

    const name = data?.raw.trim() ?? '';
    const scope = new Scope(macro, isVariableName(name) ? { [name]: item.value } : {});
    item.counter = counterIn(macro.args.raw, name);
    const contents = macro.payload[0].contents.trim();
    itemRecords.set(item, {
      contents,
      runCallback: (tag, element) => scope.run(callbackCode(macro, tag), element, { _this: jQuery(element) }),
    });
    item.draw = (element) => {
      // A piece of a stack may have a value of its own.
      const own = element.value !== data?.[0] && isVariableName(name) && { [name]: element.value };
      scope.draw(element, contents, { _this: jQuery(element), ...own });
    };
    item.redraw();
    macro.output.append(item);
  },
};
