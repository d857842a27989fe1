export { analyseMat } from './analyse';
export { previewMat, sizeOfMat } from './preview';
