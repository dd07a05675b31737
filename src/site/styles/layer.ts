/** The cascade layer of DogVille's own styles. A rule outside it wins over every rule in it. */
export const LAYER = 'dogville';
