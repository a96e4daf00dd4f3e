import { addItemReader } from '../../components/core/items.js';
import { addValueLook } from '../../components/core/value-looks.js';
import type { StoredChanges } from '../../models/objects/changes.js';
import { connectObjects, PersistentObject } from '../../models/objects/persistent-object.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal } from '../host/globals.js';
import { beforeEachTurn, isListingMembers, variableCaches } from '../host/hooks.js';
import { reviver } from '../host/saves.js';
import type { Variables } from '../host/paths.js';
import { storedSection } from '../host/stored.js';
import { hasStarted } from '../host/story.js';
import { objectLook, readObject } from './object-look.js';

installFeature('objects', () => {
  const changes = connectObjects({
    state: () => State.variables,
    changesIn: (state, create) =>
      storedSection('objects', create, state as Variables) as StoredChanges | undefined,
    copy: clone,
    // SugarCube loops only over plain objects, but would save one plain object replacing another as their differences.
    passesForPlain: isListingMembers,
    canDefine: () => !hasStarted(),
    referTo: (id) => reviver('TwineKit.PersistentObject.revive($ReviveData$)', id),
  });
  exposeGlobal('PersistentObject', PersistentObject);
  exposeGlobal('obj', PersistentObject.fetch);
  addItemReader(readObject);
  addValueLook(objectLook);
  beforeEachTurn(() => changes.commit());
  variableCaches.push(changes);
});
