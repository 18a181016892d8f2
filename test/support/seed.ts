import fc from 'fast-check';

// Every run sees the same cases. PROPERTY_SEED tries others.
fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20090930) });
