import { refuse } from '@/lib/core/refusal';
import { msg } from '@/lib/i18n/message';
import type { Point } from '../request';

export type Feeder = NonNullable<Point['secondFeeder']>;

export const noCapacity = (): never => refuse(msg('pricing.refusal.noFeederCapacity'), 'point.secondFeeder.kw');
