import { asDecimal, CommandDialog, useFields } from '../../components/CommandDialog';
import { Field, FieldRow, TextInput } from '../../components/Fields';
import { calendarDate } from '../../components/format';
import { Notice } from '../../components/Layout';
import { useQuery } from '../../connection/hooks';

export function BondDialog({ onClose }: { onClose: () => void }) {
  const { values, field } = useFields({ coupon: '', issued: '', matures: '', yieldPercent: '' });
  const terms = { couponPercent: asDecimal(values.coupon), issued: values.issued, matures: values.matures };
  const isComplete = Object.values(terms).every(Boolean);
  const { data: check, refusal } = useQuery(isComplete ? { type: 'query.bondCheck', ...terms } : null, {
    keepPrevious: true,
  });
  const yieldPercent = values.yieldPercent.trim() ? asDecimal(values.yieldPercent) : undefined;
  return (
    <CommandDialog
      title="Add a bond"
      action="List it"
      width={540}
      command={{ type: 'bond.add', ...terms, yieldPercent }}
      onClose={onClose}
    >
      <FieldRow>
        <Field label="Coupon, %">
          <TextInput className="numeric" inputMode="decimal" autoFocus {...field('coupon')} />
        </Field>
        <Field label="Issued">
          <TextInput type="date" {...field('issued')} />
        </Field>
        <Field label="Matures">
          <TextInput type="date" {...field('matures')} />
        </Field>
        <Field label="Yield now, %">
          <TextInput
            className="numeric"
            inputMode="decimal"
            placeholder="Nearest bond's"
            {...field('yieldPercent')}
          />
        </Field>
      </FieldRow>
      {check ? (
        <table className="table">
          <thead>
            <tr>
              <th>{check.underlying} expiry</th>
              <th className="numeric">Years left</th>
              <th>Bucket</th>
            </tr>
          </thead>
          <tbody>
            {check.expiries.map(({ expiry, residualYears, bucket }) => (
              <tr key={expiry}>
                <td>{calendarDate(expiry)}</td>
                <td className="numeric">{residualYears}</td>
                <td className={bucket ? 'success' : 'error'}>{bucket ?? 'None: not listed'}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <Notice tone={refusal ? 'warning' : 'info'}>
          {refusal?.message ??
            'A contract is listed if the bond has 4 to 8, 8 to 11 or 11 to 15 years left on its expiry day.'}
        </Notice>
      )}
    </CommandDialog>
  );
}
