// The package root loads every locale, and takes six times as long.
export { faker } from '@faker-js/faker/locale/en';
