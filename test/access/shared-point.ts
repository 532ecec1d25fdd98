import { addPointReading } from '@/lib/server/operator/enter-reading';
import { handOver } from '@/lib/server/operator/hand-over';
import { replaceMeter, saveMeter } from '@/lib/server/operator/meters';
import { sendReading } from '@/lib/server/account/send-reading';
import { db } from '@/lib/server/platform/db';
import { saveContract } from '@/lib/server/points/contracts';
import { askQuestion } from '@/lib/server/support/ask-question';
import { makeBill, putReadings } from '../bills';
import { makeNetworkPoint, makeOperator, SHOP_CONTRACT } from '../factories';
import { steadyProfile } from '../steady-profile';
import { linkTenant, makeCustomer } from '../tenancies';

/**
 * One tenant until 15 March 2025 and the next from the 21st, both linked and billed from one upload of quarter-hours.
 * `secrets` are figures and words that belong to one of them alone.
 */
export async function makeSharedPoint() {
  const { operatorId, staff } = await makeOperator();
  const contracts = ['3x37', '3x25'].map((breaker, index) => ({
    ...SHOP_CONTRACT,
    from: `2025-0${index + 1}-01`,
    point: { ...SHOP_CONTRACT.point, breaker },
  }));
  const { networkPointId: id, eic } = await makeNetworkPoint(operatorId, { name: 'Formerly', contracts });
  const meter = (number: string) => ({ number, multiplier: '1', registers: 1, digits: null }) as const;
  await saveMeter(staff, { id, meter: meter('OLDMETER') });
  await addPointReading(staff, { id, day: '2024-11-30', vtKwh: '70111.5' });
  const next = { customerId: await makeCustomer(operatorId, 'Newcomer'), name: 'Presently', from: '2025-03-21' };
  const { id: nextId } = await handOver(staff, { id, lastDay: '2025-03-15', next });
  await saveContract(db, nextId, {
    ...SHOP_CONTRACT,
    from: '2025-05-01',
    point: { ...SHOP_CONTRACT.point, breaker: '3x43' },
  });
  await replaceMeter(staff, {
    id,
    day: '2025-03-18',
    last: { vtKwh: '70999.5' },
    meter: meter('NEWMETER'),
    first: { vtKwh: '50222.5' },
  });
  await addPointReading(staff, { id: nextId, day: '2025-04-30', vtKwh: '50333.5' });

  const profile = steadyProfile('2025-03', 1);
  for (const [from, to, kw] of [
    [0, 15, 1.117],
    [15, 20, 2.229],
    [20, 31, 3.331],
  ])
    profile.channels.offtake.fill(Math.round(kw * 1e6), from * 96, to * 96);
  await putReadings(nextId, { profile });

  const tenant = async (
    networkPointId: string,
    word: string,
    sent: { day: string; vtKwh: string },
    secrets: string[],
  ) => {
    const linked = await linkTenant({ operatorId, eic }, networkPointId);
    const { billId, number } = await makeBill({ staff, networkPointId }, { data: { profile } });
    await askQuestion(linked.customer, { billId, text: word }, 'en');
    await sendReading(linked.customer, { id: linked.privatePointId, ...sent });
    return { ...linked, billId, secrets: [...secrets, word, number, sent.vtKwh] };
  };
  const tenants = [
    await tenant(id, 'Farewell', { day: '2025-03-10', vtKwh: '70444.5' }, [
      'Formerly',
      '3x37',
      'OLDMETER',
      '70111.5',
      '1.117',
    ]),
    await tenant(nextId, 'Greetings', { day: '2025-05-31', vtKwh: '50555.5' }, [
      'Newcomer',
      'Presently',
      '3x43',
      'NEWMETER',
      '50333.5',
      '3.331',
    ]),
  ];
  return { tenants, vacancy: ['70999.5', '50222.5', '2.229'] };
}
