import { figuresIn } from '#shared/rulebook/figure';
import { FIGURES } from '#shared/rulebook/figures';
import { formatDate, formatInstant, formatTime, MINUTE_MS, yearOf } from '#shared/units/time';

const FIGURE_LIST = figuresIn(FIGURES);
/** For a field that has no entry below: whichever of these its schema accepts. */
const PLAIN_VALUES = [1, 2, 5, 30, '1', '2.5', '40', '500000', '80000000', 'Some words', '=SUM(A1)'];

const dateNear = ({ exchange, random }, from, to) =>
  formatDate(exchange.clock.today + random.integer(from, to));
const timeNear = ({ exchange, random }) =>
  formatTime(exchange.clock.now + random.integer(1, 600) * MINUTE_MS);
export const fresh = (scene, prefix) => `${prefix}${scene.random.integer(1, 1e9)}`;
const memberOf = (scene) => scene.pick(scene.exchange.members.all).code;
const userOf = (scene) => scene.pick([...scene.member.users.keys()]);
const near = ({ random }, level, share = 0.004) => level * (1 + share * random.normal());
const levelOf = (scene) => near(scene, scene.underlying.level, scene.pick([0.001, 0.004, 0.02]));
const fixingOf = (scene) =>
  (scene.underlying.spec.bond ? scene.underlying.spotAt(levelOf(scene)) : levelOf(scene)).toFixed(4);
const idOf = (name) => (scene) => Math.max(1, (scene.latestIds[name] ?? 1) - scene.pick([0, 0, 0, 1, 2]));

/** By `type.field`, or by field alone. */
const FIELDS = {
  member: (scene) => scene.member.code,
  client: (scene) => scene.account?.code,
  user: userOf,
  users: userOf,
  traders: userOf,
  clearingMember: memberOf,
  through: memberOf,
  contract: (scene) => scene.contract.symbol,
  contracts: (scene) => scene.contract.symbol,
  underlying: (scene) => scene.underlying.symbol,
  side: (scene) => scene.side,
  price: (scene) => scene.price(),
  averagePrice: (scene) => scene.price(),
  trigger: (scene) => scene.price(),
  lots: (scene) => scene.lots(),
  netLots: (scene) => scene.pick([1, -1]) * scene.lots(),
  revealedLots: (scene) => scene.lots(),
  ref: (scene, type) => (/modify|cancel/.test(type) ? scene.order?.ref : fresh(scene, 'r')),
  orderId: (scene) => scene.order?.id,
  tradeId: (scene) => scene.trade?.id,
  tradeIds: (scene) => scene.trade?.id,
  annulmentId: idOf('annulmentId'),
  permissionId: idOf('permissionId'),
  id: idOf('id'),
  call: idOf('call'),
  cpCode: (scene) => scene.pick(['CP1', 'CP2']),
  pan: (scene) => `AAAPA000${scene.random.integer(0, 9)}A`,
  amount: (scene) => scene.pick(['1000', '25000.50', '300000', '5000000']),
  premium: (scene) => scene.pick(['-0.50', '1.45', '1.50', '2.00']),
  purity: (scene) => scene.pick(['995', '995', '995', '999.9']),
  location: (scene) => scene.pick(['GIFT', 'GIFT', 'GIFT', 'SEZ']),
  barType: (scene) => scene.pick(['LBMA', 'LBMA', 'LBMA', 'UAEGD']),
  date: (scene, type) => (type.startsWith('query.') ? dateNear(scene, -4, 0) : dateNear(scene, -2, 9)),
  expiry: (scene) => formatDate(scene.contract.series.expiry),
  expires: (scene) => dateNear(scene, 0, 9),
  issued: (scene) => dateNear(scene, -900, 3),
  matures: (scene) => dateNear(scene, 1400, 5600),
  from: (scene) => formatInstant(scene.exchange.clock.now - 60 * MINUTE_MS),
  year: (scene) => yearOf(scene.exchange.clock.today),
  opens: (scene) => scene.pick(['09:00:00', '11:00:00', '18:15:00']),
  closes: timeNear,
  affectedPercent: (scene) => scene.pick([10, 30, 60]),
  couponPercent: (scene) => near(scene, 7, 0.05).toFixed(2),
  yieldPercent: (scene) => near(scene, 7, 0.05).toFixed(2),
  level: (scene) => levelOf(scene).toFixed(4),
  daily: (scene) => scene.pick(['0', '0.002', '0.008', '0.02']),
  text: (scene) => scene.pick(['usd oct', 'gold', '83.25 ce']),
  prices: fixingOf,
  protectionPercent: (scene) => scene.pick([0, 0.1, 1, 2]),
  'collateral.deposit.amount': (scene) => scene.pick(['1000', '25000.50']),
  'fixing.set.price': fixingOf,
  'bondTrades.set.price': fixingOf,
  'import.fixings.from': (scene) => dateNear(scene, -4, 2),
  'member.add.member': (scene) => fresh(scene, 'M'),
  'client.add.client': (scene) => fresh(scene, 'C'),
  'import.clients.client': (scene) => fresh(scene, 'C'),
  'user.add.user': (scene) => fresh(scene, 'U'),
  'import.users.user': (scene) => fresh(scene, 'U'),
  'cpCode.add.cpCode': (scene) => fresh(scene, 'CP'),
};

/** How often an optional field is given. Those that shut something down for long are rare. */
const GIVEN = {
  price: 0.95,
  debarred: 0.1,
  compliant: 0.1,
  active: 0.1,
  cpCode: 0.03,
  user: 0.1,
  member: 0.7,
  retention: 0.3,
  trigger: 0.1,
  revealedLots: 0.1,
  protectionPercent: 0.05,
  orderType: 0,
};

function leaf(schema, scene, name, type) {
  const value = (FIELDS[`${type}.${name}`] ?? FIELDS[name])?.(scene, type);
  const fits = (each) => each !== undefined && schema.safeParse(each).success;
  if (fits(value)) return value;
  if (schema.def.type === 'enum') return scene.pick(schema.options);
  return scene.pick([true, false, ...PLAIN_VALUES].filter(fits));
}

/** A value for any request's schema, so that a new request is covered without being listed here. */
function valueFor(schema, scene, name, type) {
  const { def } = schema;
  switch (def.type) {
    case 'literal':
      return def.values[0];
    case 'optional':
      return scene.random.chance(GIVEN[name] ?? 0.4) ? valueFor(def.innerType, scene, name, type) : undefined;
    case 'nullable':
      return scene.random.chance(0.3) ? null : valueFor(def.innerType, scene, name, type);
    case 'array':
      return Array.from({ length: scene.random.integer(name === 'legs' ? 2 : 1, 3) }, () =>
        valueFor(def.element, scene.next(), name, type),
      );
    case 'record':
      return { [scene.underlying.symbol]: near(scene, scene.underlying.spot).toFixed(4) };
    case 'object':
      return Object.fromEntries(
        Object.entries(def.shape).map(([key, field]) => [key, valueFor(field, scene, key, type)]),
      );
    default:
      return leaf(schema, scene, name, type);
  }
}

/** Fields that only make sense together. */
const SHAPES = {
  'order.place': (request, scene) => {
    const orderType = scene.pick([
      'limit',
      'limit',
      'limit',
      'limit',
      'market',
      'market',
      'stop',
      'oco',
      'boc',
    ]);
    const { contract } = scene;
    const away = (scene.side === 'buy' ? 1 : -1) * scene.random.integer(1, 6);
    const trigger = contract.priceText((contract.stats.last?.price ?? contract.base) + away);
    const price = orderType === 'market' || orderType === 'stop' ? undefined : scene.price();
    return {
      ...request,
      orderType,
      price: orderType === 'stop' && scene.random.chance(0.5) ? trigger : price,
      trigger: orderType === 'stop' || orderType === 'oco' ? trigger : undefined,
      cpCode: scene.random.chance(0.6) ? { INST1: 'CP1', INST2: 'CP2' }[request.client] : undefined,
    };
  },
  'figure.set': (request, scene) => {
    const [figure, { value }] = scene.pick(FIGURE_LIST);
    return { ...request, figure, value: scene.pick([null, 0, value * 2, Math.ceil(value / 2), value * 1.1]) };
  },
  'market.shock': ({ percent, basisPoints, ...request }, { underlying: { family }, random }) =>
    ['currency', 'cross', 'gold'].includes(family)
      ? { ...request, percent: percent ?? random.integer(-5, 5) }
      : { ...request, basisPoints: basisPoints ?? random.integer(-40, 40) },
};

/** A request as it would come over the wire. */
export function randomRequest({ type, schema }, scene) {
  const request = valueFor(schema, scene, '', type);
  return JSON.parse(JSON.stringify(SHAPES[type]?.(request, scene) ?? request));
}
