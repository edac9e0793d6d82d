/** A link shared from disk is this address and a hash, so a bad one is refused before it is built in. */
export const checkPublicAddress = () => ({
  name: "divisor-lab:public-address",
  configResolved({ env: { VITE_PUBLIC_ADDRESS: address } }) {
    if (!address || (/^https?:\/\/[!"$-~]+$/.test(address) && URL.canParse(address))) return;
    throw new Error(`VITE_PUBLIC_ADDRESS must be an http or https address in ASCII, without a # part: ${address}`);
  },
});
