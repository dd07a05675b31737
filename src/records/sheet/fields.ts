export { columnKey, fieldNamed, FIELDS, type Field } from '../../catalog/fields';
import { fieldsWhere, type Field } from '../../catalog/fields';
export const FACT_FIELDS = fieldsWhere(({ published }) => published === 'if listed');
export const isAmong = (fields: Field[], name: Field): boolean => fields.includes(name);
