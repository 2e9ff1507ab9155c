/** The keys of our advisory locks. Prisma's own tools take the first while they migrate. */
export const LOCKS = { migrations: 72_707_369, blobs: 72_707_370, firstVersions: 72_707_371 } as const;
