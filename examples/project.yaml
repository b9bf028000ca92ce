project: Snack factory (invented)
document: CALC-0412
revision: B
