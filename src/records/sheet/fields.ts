// Moved: re-exported until its importers follow.
export { columnKey, fieldNamed, FIELDS, type Field } from '../../catalog/fields';
