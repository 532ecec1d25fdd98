export const DEFAULT_CHOICES = { headroomPercent: '20', marginPercent: '10', shiftPercent: '10' } as const;
