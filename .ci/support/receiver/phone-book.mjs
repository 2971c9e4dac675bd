export const phoneOf = async (desk, clientId) => `phone of ${clientId}`;
