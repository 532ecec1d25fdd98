interface Sample {
  number: string;
  operator: { name: string; ico: string; address: string };
  year: number;
  /** The decision that it cancels. */
  cancels?: string;
}

/** An invented decision, short but laid out as the regulator's are. */
export function sampleDecisionText({ number, operator, year, cancels }: Sample): string {
  return `VYMYSLENÉ ROZHODNUTIE NA UKÁŽKU

Číslo: ${number}
Bratislava 15. 12. ${year - 1}

Úrad v tejto ukážke

r o z h o d o l

tak, že pre regulovaný subjekt ${operator.name}, ${operator.address}, IČO ${operator.ico} určuje na obdobie od 1. januára ${year} do 31. decembra ${year} nasledujúce vymyslené ceny.

I. Spoločné pravidlá

a) Na každom mieste platí, že minimálnou hodnotou RK je 50 % MRK.
b) Za neúplné časti kalendárnych mesiacov sa fakturuje pomerná časť mesačnej ceny.
c) Doba platnosti sadzby je 12 mesiacov. O inú treba požiadať najneskôr 30 dní pred jej koncom.
d) Na NN možno žiadať o zníženie RK po uplynutí 12 mesiacov od poslednej zmeny.

II. Ceny na VN

Sadzba\tTarifa\tZložka tarify za prácu [€/kWh]\t12-mesačná RK [€/kW/mesiac]\t3-mesačná RK [€/kW/mesiac]\tmesačná RK [€/kW/mesiac]
X2\tza distribúciu na VN\t0,010400\t4,8000\t5,6500\t6,5000
\tza straty\t0,003500\tX\tX\tX

III. Ceny na NN

a) Sadzba C2-X3

Položka\tZa prácu [€/kWh]\tZa výkon
Cena za distribúciu\t0,026000\t0,2400 [€/A/mesiac]
Cena za straty\t0,007900\tX

Cena za výkon platí pre jeden ampér jednofázového ističa. Pri RK v kW je 1,0400 €/kW/mesiac.

b) Sadzba C9

Nemerané odbery\t[€/mes.]
Mesačný poplatok\t1,4500

Celkový inštalovaný príkon takého miesta je najviac 1000 W.

IV. Ďalšie ceny

Prekročenie MRK [€/kW]\t105,0000
Prekročenie RK [€/kW]\t35,0000
Jalová dodávka [€/kVArh]\t0,0180

${cancels ? `Úrad zároveň z r u š u j e rozhodnutie č. ${cancels}.` : ''}

Odôvodnenie:

Všetky údaje sú vymyslené.
`;
}
