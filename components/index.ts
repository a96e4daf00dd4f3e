// `import 'twine-kit'` registers every element. `import 'twine-kit/meter'` and the like register one.
import './core/binding-warning.js';

export * from './card-hand/index.js';
export * from './check/index.js';
export * from './dice/index.js';
export * from './drag/index.js';
export * from './drop/index.js';
export * from './image-map/index.js';
export * from './item-list/index.js';
export * from './meter/index.js';
export * from './notice/index.js';
export * from './pile/index.js';
export * from './shop/index.js';
export * from './slot/index.js';
export * from './target/index.js';
export * from './then/index.js';
export * from './tip/index.js';
export * from './toc/index.js';
export * from './value/index.js';
export * from './core/api.js';
