export const site = {
  title: 'Pond notes',
  description: 'Digging, measuring and watching six square metres of garden.',
  origin: 'https://pond.example',
};
