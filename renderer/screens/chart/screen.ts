import { showContractIn } from '../../components/showContract';
import type { Screen } from '../../shell/screen';
import { Chart } from './Chart';

export default {
  panels: [
    {
      id: 'chart',
      title: 'Chart',
      menu: 'Market',
      order: 200,
      keys: ['Shift+F4'],
      keywords: 'candlestick price volume graph',
      component: Chart,
      opens: 'chart',
      withoutMember: true,
    },
  ],
  contractActions: [{ id: 'chart', label: 'Chart', run: showContractIn('chart') }],
} satisfies Screen;
