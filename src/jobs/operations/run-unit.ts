import type { UnitOutcome, UnitReference } from '../flow/messages.js';
import type { OperationContext } from './operation.js';

export function runUnit(unit: UnitReference, { units, signal }: OperationContext): Promise<UnitOutcome> {
  return units.run(unit, signal);
}
