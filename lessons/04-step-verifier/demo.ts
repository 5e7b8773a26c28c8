import { Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import { show } from 'fluxlings/util';
import * as yours from './exercise.ts';

function verdict(title: string, verification: () => Promise<unknown>): Promise<void> {
  return show(title, () => verification().then(() => console.log('passed')));
}

const drinks = Flux.just('tea', 'milk');
await verdict('A script that fits', () => StepVerifier.create(drinks).expectNext('tea', 'milk').verifyComplete());
await verdict('A script that stops short', () => StepVerifier.create(drinks).expectNext('tea').verifyComplete());

console.log('\nEach publisher below is broken, so each of your verifications should throw.');
await verdict('4.1 verifyCountdown', () => yours.verifyCountdown(Flux.just(3, 2, 1, 0)));
await verdict('4.2 verifyGreeting', () => yours.verifyGreeting(Mono.just('Goodbye')));
await verdict('4.3 verifyPlaylist', () => yours.verifyPlaylist(Flux.just('B', 'A'), ['A', 'B']));
await verdict('4.4 verifyExport', () => yours.verifyExport(Flux.just('BEGIN', 'row', 'END'), 3));
await verdict('4.5 verifyReceipt', () => yours.verifyReceipt(Mono.just({ id: 'R-1', total: 13 }), 12));
await verdict('4.6 verifyUpload', () => yours.verifyUpload(Flux.just(10, 90)));
await verdict('4.7 verifySerials', () => yours.verifySerials(Flux.just(7, 9, 10)));
await verdict('4.8 verifyWithdrawal', () => yours.verifyWithdrawal(Flux.just('checking')));
await verdict('4.9 verifyDoor', () => yours.verifyDoor(Flux.just('unlocked', 'jammed')));
