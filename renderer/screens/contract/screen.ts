import { showContractIn } from '../../components/showContract';
import type { Screen } from '../../shell/screen';
import { ContractInformation } from './ContractInformation';

export default {
  panels: [
    {
      id: 'contract',
      title: 'Contract information',
      menu: 'Market',
      order: 220,
      keys: ['Shift+F8'],
      keywords: 'specification expiry theoretical yield duration',
      component: ContractInformation,
      opens: { width: 760, height: 560 },
      withoutMember: true,
    },
  ],
  contractActions: [{ id: 'contract', label: 'Contract information', run: showContractIn('contract') }],
} satisfies Screen;
